package server

// ServeWith is Serve with a given way to open files.
var ServeWith = serve

// An Opener is such a way.
type Opener = opener

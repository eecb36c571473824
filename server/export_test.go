package server

// ServeWith is Serve with a given workspace.
var ServeWith = serve

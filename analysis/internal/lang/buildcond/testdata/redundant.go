// want warning redundant-literal "!amd64"
//go:build (linux && amd64) || (linux && !amd64)

package p

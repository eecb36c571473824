// want warning constant-condition "linux && !linux" suspect
//go:build linux && !linux

package p

package files

import (
	"os"
	"syscall"
)

// hardLinks returns the number of names that an open file has.
func hardLinks(file *os.File) (int, error) {
	var info syscall.ByHandleFileInformation
	err := syscall.GetFileInformationByHandle(syscall.Handle(file.Fd()), &info)
	return int(info.NumberOfLinks), err
}

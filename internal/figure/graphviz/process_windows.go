package graphviz

import "syscall"

// ownProcessGroup keeps a console's Ctrl-C from reaching a worker, so that
// the server can finish its requests as it shuts down.
func ownProcessGroup() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

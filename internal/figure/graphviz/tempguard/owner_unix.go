//go:build unix

package tempguard

import (
	"os"
	"syscall"
)

// private reports whether only this user can write in dir, or put another folder in its place.
func private(parent, dir string) bool {
	outer, err := os.Stat(parent)
	if err != nil || outer.Mode().Perm()&0o022 != 0 && outer.Mode()&os.ModeSticky == 0 {
		return false
	}
	if owner(outer) != 0 && owner(outer) != os.Geteuid() {
		return false
	}
	inner, err := os.Lstat(dir)
	return err == nil && inner.IsDir() && inner.Mode().Perm()&0o077 == 0 && owner(inner) == os.Geteuid()
}

func owner(info os.FileInfo) int { return int(info.Sys().(*syscall.Stat_t).Uid) }

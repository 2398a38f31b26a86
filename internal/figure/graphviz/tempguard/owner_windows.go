package tempguard

// private holds on Windows, where each user has a temporary folder of their own.
func private(_, _ string) bool { return true }

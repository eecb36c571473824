//go:build linux

package main

/*
#include <malloc.h>
#include <string.h>
#include <sys/resource.h>

#ifdef __GLIBC__
// glibc gives each thread an arena of its own, so that they need not wait for each other. But each keeps the memory of
// its largest parse, which the server cannot afford, and takes 64 MiB of address space, which under `ulimit -v` leaves
// Go's heap little. This has to be settled before there are threads.
__attribute__((constructor)) static void share_one_arena(int argc, char **argv) {
	struct rlimit space;
	int serving = argc > 1 && strcmp(argv[1], "lsp") == 0;
	if (serving || (getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)) {
		mallopt(M_ARENA_MAX, 1);
	}
}
#endif
*/
import "C"

//go:build cgo && linux

// The static builds for Linux use the C library musl, whose malloc takes one lock for all threads. A parse makes and
// frees a block for each node, so there each thread keeps some small blocks for its next parse. They remain blocks of
// malloc, so code that frees one by itself does no harm.

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#include "bridge.h"

#ifndef __GLIBC__

enum { STEP = 16, CLASSES = 32, MAX_KEPT = 8 << 20 };

// The blocks of class i have at least i steps, and each starts with a pointer to the next.
static _Thread_local void *spare[CLASSES];
static _Thread_local size_t kept; // bytes

static void *take(size_t size) {
	size_t class = size / STEP + 1;
	void *block = class < CLASSES ? spare[class] : NULL;
	if (block) {
		spare[class] = *(void **)block;
		kept -= class * STEP;
	} else if (!(block = malloc(class * STEP))) {
		abort(); // as tree-sitter does without memory
	}
	return block;
}

static void *take_zeroed(size_t count, size_t size) { return memset(take(count * size), 0, count * size); }

static void give_back(void *block) {
	size_t class = malloc_usable_size(block) / STEP;
	if (class == 0 || class >= CLASSES || kept > MAX_KEPT) {
		free(block);
		return;
	}
	*(void **)block = spare[class];
	spare[class] = block;
	kept += class * STEP;
}

static void *resize(void *block, size_t size) {
	size_t room = malloc_usable_size(block);
	if (size <= room) {
		return block;
	}
	void *larger = take(size);
	if (block) {
		memcpy(larger, block, room);
		give_back(block);
	}
	return larger;
}

__attribute__((constructor)) static void install(void) { ts_set_allocator(take, take_zeroed, resize, give_back); }

#endif

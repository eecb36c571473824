// The Go binding offers no way to read a whole tree in one call, so boolsp calls tree-sitter itself. The linker finds
// it in the binding. Cgo cannot include a header of another module, so upstream/api.h is a copy, which a test compares.
#include "upstream/api.h"

// A node as it is handed to Go. The type record in tree.go has the same layout.
typedef struct {
	uint32_t start, end, depth;
	uint16_t symbol;
	uint8_t field, flags;
} boolsp_record;

// Returns NULL if *cancelled is set before it is done, or if the runtime cannot load the grammar.
TSTree *boolsp_parse(
	const TSLanguage *grammar, const TSTree *old, const char *source, uint32_t length, const size_t *cancelled);

// Lists the nodes, parents first, without the symbols that are marked in dropped. The caller frees the list.
boolsp_record *boolsp_list(const TSTree *tree, const bool *dropped, size_t *count);

// The binding offers no way to read a whole tree in one call, and its headers are not on the include path. So this declares
// the part of tree-sitter's API that boolsp uses, and the linker finds it in the binding.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct TSLanguage TSLanguage;
typedef struct TSTree TSTree;
typedef struct { uint32_t row, column; } TSPoint;
typedef struct { uint32_t start, old_end, new_end; TSPoint start_point, old_end_point, new_end_point; } TSInputEdit;

uint32_t ts_language_symbol_count(const TSLanguage *);
uint32_t ts_language_field_count(const TSLanguage *);
const char *ts_language_symbol_name(const TSLanguage *, uint16_t);
const char *ts_language_field_name_for_id(const TSLanguage *, uint16_t);
void ts_tree_edit(TSTree *, const TSInputEdit *);
void ts_tree_delete(TSTree *);

typedef struct { uint32_t start, end, depth; uint16_t symbol; uint8_t field, flags; } boolsp_record;

// Returns NULL if *cancelled is set before it is done.
TSTree *boolsp_parse(const TSLanguage *grammar, const TSTree *old, const char *source, uint32_t length, const size_t *cancelled);

// Lists the nodes, parents first, without the symbols that are marked in dropped. The caller frees the list.
boolsp_record *boolsp_list(const TSTree *tree, const bool *dropped, size_t *count);

// A header for both C and C++ gets the constants of C.

#ifdef __cplusplus
template <class T> struct Handle;
#endif

static inline void always_true(int a) {
    if (a || !a) // want warning constant-condition "a || !a" suspect
        use();
}

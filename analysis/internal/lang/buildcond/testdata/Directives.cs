// C# has #if too.

#if DEBUG || (DEBUG && TRACE) // want warning redundant-term "DEBUG && TRACE"
#endif

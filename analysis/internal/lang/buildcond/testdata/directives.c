// The conditions of #if and #elif. Do not format this file.

// Both forms of defined.
#if defined A || (defined(A) && B > 2) // want warning redundant-term "defined(A) && B > 2"
#endif

// Continued line.
#if X
#elif(V > 2 && \
  V > 1) // new // want warning redundant-literal "V > 1"
#endif

// No spaces.
#if(A)&&(A) // want warning redundant-literal "A" suspect
#endif

// Comparison behind defined.
#if defined(V) && V > 2 || G > 4 || G == 4 && M >= 6
#endif

// Directive in comment.
/*
#if A || A
*/

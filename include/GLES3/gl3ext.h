/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef __gl3ext_h_
#define __gl3ext_h_ 1

#include <GLES3/gl3.h>

#endif

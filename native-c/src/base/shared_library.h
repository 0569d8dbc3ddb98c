/* Loads a library at run time, so that neither the build nor every user needs it. */
#ifndef AXLE_BASE_SHARED_LIBRARY_H
#define AXLE_BASE_SHARED_LIBRARY_H

#include <stddef.h>

#include "axle/error.h"

typedef struct axle_import {
  const char *name;
  void *variable; /* a pointer, which receives the symbol's address */
} axle_import;

typedef struct axle_shared_library {
  const char *file;
  const char *package; /* Debian's */
  const char *purpose; /* the subject of "... needs the system library" */
  const axle_import *imports;
  size_t import_count;
  bool is_loaded;
} axle_shared_library;

/* Fills in the imports, once. Any thread may call it. The library stays loaded. */
bool axle_shared_library_load(axle_shared_library *library, axle_error *error);

#endif

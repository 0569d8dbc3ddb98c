/* Opens a library and looks up its symbols. A failure names the package to install. */
#include "base/shared_library.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

static bool load(const axle_shared_library *library, axle_error *error) {
  void *handle = dlopen(library->file, RTLD_NOW | RTLD_LOCAL);
  if (!handle)
    return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                     "%s needs the system library %s, which does not load (%.200s). Install it; on "
                     "Debian or Ubuntu: apt-get install %s",
                     library->purpose, library->file, dlerror(), library->package);
  for (size_t i = 0; i < library->import_count; i++) {
    void *address = dlsym(handle, library->imports[i].name);
    if (!address) {
      dlclose(handle);
      return axle_fail(error, AXLE_ERROR_UNSUPPORTED,
                       "%s needs %s, which this version of the system library %s lacks. Install a "
                       "later one; on Debian or Ubuntu its package is %s.",
                       library->purpose, library->imports[i].name, library->file, library->package);
    }
    memcpy(library->imports[i].variable, &address, sizeof address);
  }
  return true;
}

bool axle_shared_library_load(axle_shared_library *library, axle_error *error) {
  static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  pthread_mutex_lock(&mutex);
  bool loaded = library->is_loaded = library->is_loaded || load(library, error);
  pthread_mutex_unlock(&mutex);
  return loaded;
}

// Replaces the system's function that starts a thread with one that always fails, as in webR.
#include <pthread.h>

#include <cerrno>
#include <cstdio>

extern "C" [[gnu::visibility("default")]] int pthread_create(pthread_t* /*thread*/,
                                                             const pthread_attr_t* /*attributes*/,
                                                             void* (* /*start*/)(void*),
                                                             void* /*argument*/) noexcept {
  [[maybe_unused]] static const int said = std::fputs("No thread could be started.\n", stderr);
  return EAGAIN;
}

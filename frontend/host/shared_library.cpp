#include "frontend/host/shared_library.h"

#include <dlfcn.h>

#include <utility>

#include "frontend/host/error.h"

namespace hp3k {

SharedLibrary::SharedLibrary(std::string file_name)
    : file_name_(std::move(file_name)), handle_(::dlopen(file_name_.c_str(), RTLD_LAZY)) {
  if (handle_ == nullptr) throw Error(::dlerror());
}

bool SharedLibrary::has(const char* name) const { return ::dlsym(handle_, name) != nullptr; }

void* SharedLibrary::address_of(const char* name) const {
  if (!has(name)) throw Error(file_name_ + ": too old: it has no " + name);
  return ::dlsym(handle_, name);
}

}  // namespace hp3k

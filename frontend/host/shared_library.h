#pragma once

#include <string>

namespace hp3k {

/// A library that is loaded when it is first needed, and stays. SDL and libarchive each bring many others with them.
/// Loading those at every start would cost more time and memory than a short program takes.
class SharedLibrary {
 public:
  /// Throws `Error` if it is not installed.
  explicit SharedLibrary(std::string file_name);

  /// Throws `Error` if the library has no such function.
  template <typename Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }
  bool has(const char* name) const;

 private:
  void* address_of(const char* name) const;

  std::string file_name_;
  void* handle_;
};

}  // namespace hp3k

# Toolchain file: 64-bit Windows from Debian, with all but the system's own DLLs linked in.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)
set(CMAKE_CXX_FLAGS_INIT -DU_STATIC_IMPLEMENTATION)
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)

# Libraries come from CMAKE_PREFIX_PATH, and never from the machine that builds.
set(CMAKE_IGNORE_PREFIX_PATH / /usr /usr/local)
set(ENV{PKG_CONFIG_LIBDIR} /nowhere)

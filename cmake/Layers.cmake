# How every layer is compiled.

set(usual_platform linux)
if(WIN32)
  set(usual_platform windows)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>) # A whole folder has more than 32,767 sections.
  add_link_options(-Wl,--stack,8388608) # As on Linux.
endif()
set(HUFFVIZ_PLATFORM ${usual_platform} CACHE STRING "Which folders of each folder named platform are compiled")

if(HUFFVIZ_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# For the layers above the core. They wait mostly for the screen, and compile a quarter faster this way.
# -Og would save a little more, but makes long listings and exports 20% to 40% slower.
set(light_optimisation "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O1;-fno-inline-functions-called-once>")

# Adds every .cpp file under the given folders to a target, but for other platforms'. They compile as one unit, so that
# headers are read and templates are instantiated once. A platform's folder stands apart, with its system's macros.
function(huffviz_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp")
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH group)
      cmake_path(RELATIVE_PATH group)
      if(group MATCHES "(^|/)platform/([^/]+)" AND NOT CMAKE_MATCH_2 MATCHES "${HUFFVIZ_PLATFORM}")
        list(REMOVE_ITEM sources "${source}")
      elseif(NOT group MATCHES "(^|/)platform/" AND NOT HUFFVIZ_UNITY STREQUAL FOLDER)
        set(group "${ARGV1}")
      endif()
      string(MAKE_C_IDENTIFIER "${group}" group)
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
    endforeach()
    target_sources(${target} PRIVATE ${sources})
  endforeach()
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  if(HUFFVIZ_UNITY) # The property itself would take FOLDER for OFF.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
endfunction()

# The same for the product's own source, which is held to the strict warnings.
function(huffviz_layer target)
  huffviz_sources(${target} ${ARGN})
  # Leaving a member out of a designated initializer is how this code asks for its default.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wconversion -Wno-missing-field-initializers $<$<BOOL:${HUFFVIZ_STRICT}>:-Werror>)
endfunction()

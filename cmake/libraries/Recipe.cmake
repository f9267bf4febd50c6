# The words that CMakeLists.txt is written in.

set(DEBIAN_MIRROR "" CACHE STRING "Where the source packages come from")
set(DEBIAN_SECURITY_MIRROR "" CACHE STRING "Where their security updates come from, between Debian's point releases")

# notice(NAME VERSION FILE) installs a licence, under a name that gives the version.
function(notice name version file)
  string(REGEX REPLACE "^[0-9]+:" "" version "${version}")
  install(FILES "${file}" DESTINATION share/licences RENAME "${name} ${version}")
endfunction()
install(CODE [[file(REMOVE_RECURSE "${CMAKE_INSTALL_PREFIX}/share")]]) # Or earlier versions would stay listed.

# installed_notice(PACKAGE) does so for a package of the machine that builds.
function(installed_notice package)
  execute_process(COMMAND dpkg-query --show [[--showformat=${Version}]] ${package}
    OUTPUT_VARIABLE version COMMAND_ERROR_IS_FATAL ANY)
  notice(${package} ${version} /usr/share/doc/${package}/copyright)
endfunction()

# apt_for(RELEASE) sets `apt` to a command that sees that release's source packages. It keeps lists of its own, so the
# machine's stay as they are.
function(apt_for release)
  set(lists "${CMAKE_BINARY_DIR}/lists/${release}")
  set(apt apt-get -qq -o "Dir::Etc::SourceList=${lists}.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=${lists}"
    -o "Dir::Cache=${lists}.cache" -o APT::Sandbox::User=root)
  if(NOT EXISTS "${lists}.done")
    file(MAKE_DIRECTORY "${lists}/partial" "${lists}.cache")
    file(WRITE "${lists}.list" "deb-src ${DEBIAN_MIRROR} ${release} main\n")
    if(DEBIAN_SECURITY_MIRROR)
      file(APPEND "${lists}.list" "deb-src ${DEBIAN_SECURITY_MIRROR} ${release}-security main\n")
    endif()
    execute_process(COMMAND ${apt} update --error-on=any COMMAND_ERROR_IS_FATAL ANY)
    file(TOUCH "${lists}.done")
  endif()
  set(apt "${apt}" PARENT_SCOPE)
endfunction()

# unpack(DOWNLOADS FOLDER) makes the folder from a source package's files, and applies Debian's patches if they are
# among them. It does what dpkg-source would, but needs no .dsc file, which some caching mirrors lack.
function(unpack downloads folder)
  file(GLOB original "${downloads}/*.orig.tar.?z")
  file(GLOB packaging "${downloads}/*.debian.tar.?z")
  file(GLOB old_style_packaging "${downloads}/*.diff.gz")
  set(tree "${downloads}/tree")
  file(ARCHIVE_EXTRACT INPUT "${original}" DESTINATION "${tree}" TOUCH)
  file(GLOB top "${tree}/*")
  if(IS_DIRECTORY "${top}") # Most tarballs hold one folder.
    set(tree "${top}")
  endif()
  set(patch patch --quiet --strip=1 --batch "--directory=${tree}")
  if(packaging)
    file(ARCHIVE_EXTRACT INPUT "${packaging}" DESTINATION "${tree}")
  elseif(old_style_packaging)
    execute_process(COMMAND zcat "${old_style_packaging}" COMMAND ${patch} COMMAND_ERROR_IS_FATAL ANY)
  endif()
  if(EXISTS "${tree}/debian/patches/series")
    file(STRINGS "${tree}/debian/patches/series" series REGEX "^[^# ]")
    list(TRANSFORM series REPLACE " .*" "")
    foreach(name IN LISTS series)
      execute_process(COMMAND ${patch} --binary "--input=debian/patches/${name}" COMMAND_ERROR_IS_FATAL ANY)
    endforeach()
  endif()
  file(RENAME "${tree}" "${folder}")
endfunction()

# fetch(PACKAGE RELEASE LICENCE-FILE) gets the newest version of a source package. It sets PACKAGE to its folder and
# PACKAGE_version to its version. Where the mirror lacks Debian's patches, a warning and the licence's heading say so.
function(fetch package release licence)
  apt_for(${release})
  execute_process(COMMAND ${apt} source --only-source --print-uris ${package}
    OUTPUT_VARIABLE addresses COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH " [^ ]+_([^ ]+)[.]dsc " description "${addresses}")
  set(version "${CMAKE_MATCH_1}")
  set(folder "${CMAKE_BINARY_DIR}/sources/${package}-${version}")
  if(NOT EXISTS "${folder}")
    set(downloads "${CMAKE_BINARY_DIR}/downloads")
    file(REMOVE_RECURSE "${downloads}")
    file(MAKE_DIRECTORY "${downloads}" "${CMAKE_BINARY_DIR}/sources")
    # apt checks each file against Debian's signed lists.
    execute_process(COMMAND ${apt} source --only-source --download-only ${package}
      WORKING_DIRECTORY "${downloads}" OUTPUT_QUIET ERROR_VARIABLE complaint)
    file(GLOB original "${downloads}/*.orig.tar.?z")
    if(NOT original)
      file(REMOVE "${CMAKE_BINARY_DIR}/lists/${release}.done")
      message(FATAL_ERROR "The source of ${package} could not be fetched: ${complaint}")
    endif()
    unpack("${downloads}" "${folder}")
    file(REMOVE_RECURSE "${downloads}")
  endif()
  if(NOT EXISTS "${folder}/debian/changelog")
    message(WARNING "The mirror lacks Debian's patches for ${package} ${version}, so it is built without them. "
      "To try again, remove ${folder}.")
    string(REGEX REPLACE "-[^-]*$" ", without Debian's patches" version "${version}")
  endif()
  notice(${package} "${version}" "${folder}/${licence}")
  set(${package} "${folder}" PARENT_SCOPE)
  set(${package}_version "${version}" PARENT_SCOPE)
endfunction()

# recipe(NAME FOLDER SOURCES glob... [EXCEPT regex] HEADERS glob... [DEFINE macro...] [EXPORT macro...]
# [NEEDS name...]) makes libNAME.a, with files for pkg-config and for find_package. Its users get the exported
# macros too.
function(recipe name folder)
  cmake_parse_arguments(PARSE_ARGV 2 the "" EXCEPT "SOURCES;HEADERS;DEFINE;EXPORT;NEEDS")
  list(TRANSFORM the_SOURCES PREPEND "${folder}/")
  list(TRANSFORM the_HEADERS PREPEND "${folder}/")
  file(GLOB sources ${the_SOURCES})
  file(GLOB headers ${the_HEADERS})
  if(the_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "${the_EXCEPT}[^/]*$")
  endif()
  add_library(${name} STATIC ${sources})
  target_sources(${name} PUBLIC FILE_SET HEADERS BASE_DIRS "${folder}" FILES ${headers})
  target_compile_definitions(${name} PRIVATE ${the_DEFINE} PUBLIC ${the_EXPORT})
  foreach(needed IN LISTS the_NEEDS)
    target_link_libraries(${name} PRIVATE $<BUILD_INTERFACE:${needed}>)
  endforeach()
  list(JOIN the_NEEDS " " needs)
  list(TRANSFORM the_EXPORT PREPEND " -D")
  string(JOIN "" macros ${the_EXPORT})
  install(TARGETS ${name} EXPORT ${name} FILE_SET HEADERS)
  install(EXPORT ${name} NAMESPACE ${name}:: FILE ${name}-config.cmake DESTINATION lib/cmake/${name})
  file(GENERATE OUTPUT ${name}.pc CONTENT "prefix=${CMAKE_INSTALL_PREFIX}\nName: ${name}\nDescription:\nVersion:
Requires: ${needs}
Cflags: -I\${prefix}/include${macros}\nLibs: -L\${prefix}/lib -l${name}\n")
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${name}.pc" DESTINATION lib/pkgconfig)
endfunction()

# headers_only(PACKAGE INCLUDE-FOLDER [CMAKE-FOLDER]) copies an installed package, since the rest of /usr/include must
# stay out of sight.
function(headers_only package headers)
  install(DIRECTORY /usr/include/${headers} TYPE INCLUDE)
  if(ARGN)
    install(DIRECTORY /usr/share/cmake/${ARGN} DESTINATION share/cmake)
  endif()
  installed_notice(${package})
endfunction()

# icu_recipe(SOURCES glob... DEFINE macro...) builds ICU's common/ alone. Most of its time would go on reading the same
# headers 200 times, so its files compile in batches, but for those whose local names or system headers would clash.
function(icu_recipe)
  cmake_parse_arguments(PARSE_ARGV 0 the "" "" "SOURCES;DEFINE")
  recipe(icuuc "${icu}/source/common" SOURCES *.cpp ${the_SOURCES} HEADERS unicode/*.h
    DEFINE U_COMMON_IMPLEMENTATION U_STATIC_IMPLEMENTATION U_ENABLE_DYLOAD=0 ${the_DEFINE}
           UCONFIG_NO_SERVICE UCONFIG_NO_IDNA UCONFIG_NO_FORMATTING UCONFIG_NO_COLLATION)
  target_compile_features(icuuc PRIVATE cxx_std_17)
  set_target_properties(icuuc PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 24)
  set(apart ../stubdata/stubdata locdistance locmap putil ubidi_props ucase uchar ucnv_io ucnv_u32 ucnvisci umapfile
    umutablecptrie unormcmp utrie wintz)
  list(TRANSFORM apart REPLACE ".+" "${icu}/source/common/\\0.cpp")
  set_source_files_properties(${apart} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

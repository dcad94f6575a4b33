# CPack's settings for gantry_VERSION_ARCH.deb and libgantry-dev_VERSION_ARCH.deb.
set(CPACK_PACKAGE_CONTACT "Gantry maintainers <maintainers@gantry.invalid>" CACHE STRING
    "The packages' Maintainer field; the default is an address that cannot exist")

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "desktop scheduler for job shops")
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/follow_policy.cmake)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME gantry)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION [[
Gantry plans orders on machines with shifts, setups and transport times. It
shows the schedule as a Gantt chart, says why an order is late, replans after
a breakdown and prints dispatch lists. It reads CSV and XLSX files.

This package holds the window, and gantry-cli, which needs no display.]])
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so hidden from dpkg-shlibdeps. Qt's plugins for X11 and offscreen drawing are in
# libqt6gui6, and those for SVG in libqt6svg6; Qt's translations are compiled in.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, tzdata, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS fonts-noto-cjk)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SUGGESTS qt6-wayland)

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libgantry-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION [[
This package holds Gantry's scheduling engine for C++20 programs: static
libraries, their headers and the CMake package Gantry. The engine reads plans,
searches for schedules and checks them.]])
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "qt6-base-dev (>= 6.4), libexpat1-dev, libuchardet-dev, libxlsxwriter-dev, libzip-dev, zlib1g-dev, tzdata")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SUGGESTS "cmake, gantry")

include(CPack)

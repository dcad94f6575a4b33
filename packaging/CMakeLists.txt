# What `cmake --install` copies, in the components "programs" and "library", and the Debian package of each.
include(GNUInstallDirs)

add_subdirectory(library)
if(GANTRY_ENGINE_ONLY)
    return()
endif()

# The programs have their examples, help and translations compiled in. These copies are for people and scripts.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS gantry gantry-cli)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${data}/gantry)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/gantry)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE debian/copyright
        DESTINATION ${data}/doc/gantry)

if(UNIX AND NOT APPLE)
    install(FILES linux/gantry.desktop DESTINATION ${data}/applications)
    install(FILES linux/gantry.xml DESTINATION ${data}/mime/packages)
    install(FILES linux/local.gantry.Gantry.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/gantry.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(FILES linux/gantry.1 linux/gantry-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    include(debian/packages.cmake)
endif()

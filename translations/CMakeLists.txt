# The catalogues are compiled into the programs, with Qt's own, so that they are found wherever those are installed.
find_program(LRELEASE NAMES lrelease lrelease-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS gantry_*.ts)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} VERBATIM
                       COMMAND ${LRELEASE} -silent -nounfinished ${source} -qm ${compiled})
    list(APPEND catalogues ${compiled})

    string(REPLACE gantry_ qtbase_ qt_name ${name})
    cmake_path(APPEND QT6_INSTALL_PREFIX ${QT6_INSTALL_TRANSLATIONS} ${qt_name}.qm OUTPUT_VARIABLE qt_catalogue)
    if(EXISTS ${qt_catalogue})
        list(APPEND catalogues ${qt_catalogue})
    else()
        message(WARNING "There is no ${qt_catalogue}, so Qt's own dialogs will stay in English. "
                        "On Debian it is in qt6-translations-l10n.")
    endif()
endforeach()

foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue FILENAME alias)
    string(APPEND entries "<file alias=\"${alias}\">${catalogue}</file>\n")
endforeach()
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"/translations\">\n${entries}</qresource></RCC>\n")
add_custom_command(OUTPUT qrc_translations.cpp DEPENDS ${catalogues} ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc VERBATIM
                   COMMAND Qt6::rcc --name translations --no-zstd --output qrc_translations.cpp translations.qrc)

add_library(gantry_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp)
target_link_libraries(gantry_translations PRIVATE Qt6::Core)
target_link_libraries(gantry_common PRIVATE gantry_translations)

# CPack runs this on the files that it has staged, for what Debian's policy wants and other installations do not.
cmake_minimum_required(VERSION 3.25)

foreach(component programs library)
    string(TOUPPER ${component} key)
    set(share ${CPACK_TEMPORARY_DIRECTORY}/${component}/usr/share)
    set(documents ${share}/doc/${CPACK_DEBIAN_${key}_PACKAGE_NAME})

    file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright ${CMAKE_CURRENT_LIST_DIR}/changelog DESTINATION ${documents}
         NO_SOURCE_PERMISSIONS)
    if(EXISTS ${documents}/LICENSE)
        file(CREATE_LINK ../../common-licenses/GPL-3 ${documents}/LICENSE SYMBOLIC)
    endif()
    file(GLOB manuals ${share}/man/man1/*.1)
    execute_process(COMMAND gzip --best --no-name ${documents}/changelog ${manuals} COMMAND_ERROR_IS_FATAL ANY)
endforeach()

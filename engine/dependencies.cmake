# What the engine links. The installed GantryConfig.cmake reads this file too.
find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)

# QuaZip cannot take the place of libzip: it exports a zipOpen() of its own, which crashes libxlsxwriter.
block()
    foreach(name zip xlsxwriter uchardet)
        string(TOUPPER ${name}_LIBRARY location)
        find_library(${location} ${name} REQUIRED)
        if(NOT TARGET Gantry::${name})
            add_library(Gantry::${name} UNKNOWN IMPORTED)
            set_target_properties(Gantry::${name} PROPERTIES IMPORTED_LOCATION ${${location}})
        endif()
    endforeach()
endblock()

add_executable(gantry WIN32 gantry_main.cpp)
target_link_libraries(gantry PRIVATE gantry_window)

find_package(CLI11 REQUIRED)
gantry_add_library(cli LINKS gantry_report gantry_solver CLI11::CLI11)
# Reading arguments takes no time, but optimising CLI11 does.
set_source_files_properties(cli/arguments.cpp cli/shared_flags.cpp
                            PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
add_executable(gantry-cli cli_main.cpp)
target_link_libraries(gantry-cli PRIVATE gantry_cli)

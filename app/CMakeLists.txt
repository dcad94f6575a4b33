add_executable(gantry WIN32 gantry_main.cpp)
target_link_libraries(gantry PRIVATE gantry_window)

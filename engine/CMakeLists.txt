# Links point one way: model <- schedule <- genetic <- search <- solver, and schedule <- io.
gantry_add_library(model)
gantry_add_library(schedule LINKS gantry_model)
gantry_add_library(genetic LINKS gantry_schedule Threads::Threads)
gantry_add_library(search LINKS gantry_genetic)
gantry_add_library(solver LINKS gantry_search)
gantry_add_library(io LINKS gantry_schedule Qt6::Core)

# Spreadsheets are a part of io with a folder of their own: they use its files, and it lists them among its formats.
file(GLOB table_sources CONFIGURE_DEPENDS io/tables/*.cpp io/tables/*.h)
target_sources(gantry_io PRIVATE ${table_sources})
target_link_libraries(gantry_io PRIVATE EXPAT::EXPAT ZLIB::ZLIB Gantry::zip Gantry::xlsxwriter Gantry::uchardet)

# What other programs link, as Gantry::Engine. Its headers are gantry.h and those that it includes.
add_library(gantry_engine INTERFACE)
target_link_libraries(gantry_engine INTERFACE gantry_solver gantry_io)
target_compile_features(gantry_engine INTERFACE cxx_std_20)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Without this, GCC inlines no function of position-independent code that a library could replace.
    foreach(library model schedule genetic search solver)
        target_compile_options(gantry_${library} PRIVATE -fno-semantic-interposition)
    endforeach()
endif()

set(standard_headers <algorithm> <chrono> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
                     <string> <variant> <vector>)
target_precompile_headers(gantry_model PRIVATE ${standard_headers})
foreach(library schedule genetic search solver)
    target_precompile_headers(gantry_${library} REUSE_FROM gantry_model)
endforeach()
target_precompile_headers(gantry_io PRIVATE ${standard_headers} <QJsonArray> <QJsonObject> <QRegularExpression>
                                            <QStringList> <set>)

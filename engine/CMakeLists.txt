# Links point one way: model <- schedule <- genetic <- search <- solver, and schedule <- io.
gantry_add_library(model)
gantry_add_library(schedule LINKS gantry_model)
gantry_add_library(genetic LINKS gantry_schedule Threads::Threads)
gantry_add_library(search LINKS gantry_genetic)
gantry_add_library(solver LINKS gantry_search)
gantry_add_library(io LINKS gantry_schedule Qt6::Core)

# Spreadsheets are a part of io with a folder of their own: they use its files, and it lists them among its formats.
# QuaZip cannot take the place of libzip: it exports a zipOpen() of its own, which crashes libxlsxwriter.
find_library(ZIP_LIBRARY zip REQUIRED)
find_package(EXPAT REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
file(GLOB table_sources CONFIGURE_DEPENDS io/tables/*.cpp io/tables/*.h)
target_sources(gantry_io PRIVATE ${table_sources})
target_link_libraries(gantry_io PRIVATE EXPAT::EXPAT ${ZIP_LIBRARY} ${XLSXWRITER_LIBRARY} ${UCHARDET_LIBRARY})

set(standard_headers <algorithm> <chrono> <cmath> <functional> <map> <memory> <mutex> <numeric> <optional> <span>
                     <string> <variant> <vector>)
target_precompile_headers(gantry_model PRIVATE ${standard_headers})
foreach(library schedule genetic search solver)
    target_precompile_headers(gantry_${library} REUSE_FROM gantry_model)
endforeach()
target_precompile_headers(gantry_io PRIVATE ${standard_headers} <QJsonArray> <QJsonObject> <QRegularExpression>
                                            <QStringList> <set>)

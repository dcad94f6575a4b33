#include "engine/io/write_guard.h"

#include "engine/io/import/table_checks.h"
#include "engine/io/json/json_outline.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/text/text_encoding.h"
#include "engine/io/wording.h"
#include "engine/io/workbook/workbook_head.h"
#include "engine/model/plan_limits.h"

#include <QFileInfo>

namespace gantry {
namespace {

bool isNewer(QFile& file) {
    const auto content = [&] {
        return file.read(std::min<qint64>(file.size(), limits::bytesIn(limits::kFileMegabytes)));
    };
    const QByteArray beginning = file.peek(4096);
    if (tables::isBinaryWorkbook(beginning)) {
        const std::optional<tables::Workbook> head = tables::readXlsxHead(content()).value;
        return head && !tables::checkVersion(*head, tables::guessMapping(*head)).empty();
    }
    return beginsAsJson(toUtf8(beginning)) && isFromNewerGantry(outlineOf(toUtf8(content())));
}

} // namespace

Diagnostics checkReplaceable(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && isNewer(file)
               ? fileError(message("a newer Gantry saved it, so it is left as it is; choose another name"))
               : Diagnostics();
}

Diagnostics checkReopenable(const QByteArray& content) {
    const JsonOutline outline = beginsAsJson(content) ? outlineOf(content) : JsonOutline();
    if (outline.format != kPlanFormat || isFromNewerGantry(outline)) {
        return {};
    }
    if (content.size() > limits::bytesIn(limits::kFileMegabytes)) {
        return fileError(message("it would be larger than the limit of %1 MB, and could not be opened again; delete "
                                 "some runs or orders",
                                 limits::kFileMegabytes));
    }
    const Diagnostics errors = checkOutline(outline);
    return errors.empty()
               ? errors
               : fileError(message("it could not be opened again: %1", translated(errors.front().cause).toStdString()));
}

} // namespace gantry

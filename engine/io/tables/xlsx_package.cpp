#include "engine/io/tables/xlsx_package.h"

#include "engine/model/plan_limits.h"

#include <zip.h>

namespace gantry::tables {
namespace {

Unreadable damaged(const QString& part) {
    return {message("the workbook is damaged: its part %1 cannot be read", part.toStdString())};
}

} // namespace

XlsxPackage::XlsxPackage(QByteArray content) : content_(std::move(content)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(content_.constData(), content_.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw Unreadable{message("the workbook is damaged or cut short")};
    }
}

bool XlsxPackage::has(const QString& part) const {
    return zip_name_locate(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void XlsxPackage::forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader xml(unpack(part));
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            visit(xml);
        } else if (xml.isDTD()) {
            throw damaged(part); // No workbook has one, and its entities could grow without limit.
        }
    }
    if (xml.hasError()) {
        throw damaged(part);
    }
}

QByteArray XlsxPackage::unpack(const QString& part) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    QByteArray content;
    QByteArray chunk(1 << 16, Qt::Uninitialized);
    // The size that the archive declares may be false, so the bytes are counted as they come.
    for (qint64 size = 1; size > 0; content.append(chunk.constData(), size)) {
        size = file ? zip_fread(file.get(), chunk.data(), chunk.size()) : -1;
        if (size < 0) {
            throw damaged(part);
        }
        unpacked_ += size;
        if (unpacked_ > qint64{limits::kUnpackedMegabytes} << 20) {
            throw Unreadable{message("unpacked, it is larger than the limit of %1 MB", limits::kUnpackedMegabytes)};
        }
    }
    return content;
}

} // namespace gantry::tables

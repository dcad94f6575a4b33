#include "engine/io/workbook/xlsx_package.h"

#include "engine/model/plan_limits.h"

#include <expat.h>
#include <zip.h>

namespace gantry::tables {
namespace {

Unreadable damaged(const QString& part) {
    return {message("the workbook is damaged: its part %1 cannot be read", part.toStdString())};
}

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Expat, which is several times as fast on a large sheet as QXmlStreamReader.
class XmlParser {
public:
    XmlParser(const XlsxPackage::OnStart& start, const XlsxPackage::OnEnd& end) : start_(start), end_(end) {
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), onStart, onEnd);
        XML_SetCharacterDataHandler(parser_.get(), onText);
        XML_SetStartDoctypeDeclHandler(parser_.get(), onDoctype);
    }

    /// An empty chunk is the last. Returns whether all is well-formed so far.
    bool parse(std::string_view chunk) {
        sinceTag_ += std::ssize(chunk);
        const auto size = static_cast<int>(chunk.size());
        const bool parsed = XML_Parse(parser_.get(), chunk.data(), size, size == 0 ? 1 : 0) == XML_STATUS_OK;
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        // Expat reads an unfinished tag or comment again with every chunk.
        if (sinceTag_ > limits::bytesIn(limits::kXmlPieceMegabytes)) {
            throw Unreadable{message("a text in it is longer than the limit of %1 MB", limits::kXmlPieceMegabytes)};
        }
        return parsed;
    }

private:
    /// Exceptions must not pass through the C library.
    template <typename Work>
    static void guarded(void* self, const Work& work) {
        auto& parser = *static_cast<XmlParser*>(self);
        try {
            work(parser);
        } catch (...) {
            parser.failure_ = std::current_exception();
            XML_StopParser(parser.parser_.get(), XML_FALSE);
        }
    }

    static void onStart(void* self, const char* name, const char** attributes) {
        guarded(self, [&](XmlParser& parser) {
            if (++parser.depth_ > limits::kNesting) {
                throw Unreadable{message("it is nested deeper than the limit of %L1 levels", limits::kNesting)};
            }
            parser.sinceTag_ = 0;
            parser.text_.clear();
            parser.start_({withoutPrefix(name), attributes});
        });
    }

    static void onEnd(void* self, const char* name) {
        guarded(self, [&](XmlParser& parser) {
            --parser.depth_;
            parser.sinceTag_ = 0;
            if (parser.end_) {
                parser.end_(withoutPrefix(name), parser.text_);
            }
        });
    }

    static void onText(void* self, const char* text, int size) {
        guarded(self, [&](XmlParser& parser) { parser.text_.append(text, size); });
    }

    /// No workbook has a document type, whose entities could grow without limit.
    static void onDoctype(void* self, const char* /*name*/, const char* /*system*/, const char* /*id*/,
                          int /*subset*/) {
        XML_StopParser(static_cast<XmlParser*>(self)->parser_.get(), XML_FALSE);
    }

    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate(nullptr), XML_ParserFree};
    const XlsxPackage::OnStart& start_;
    const XlsxPackage::OnEnd& end_;
    std::string text_;
    std::size_t depth_ = 0;
    qint64 sinceTag_ = 0;
    std::exception_ptr failure_;
};

} // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char* const* pair = attributes; *pair != nullptr; pair += 2) {
        if (withoutPrefix(pair[0]) == attribute) {
            return pair[1];
        }
    }
    return {};
}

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

quint64 XlsxPackage::declaredSize(const QString& part) const {
    zip_stat_t entry{};
    if (zip_stat(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0) {
        throw damaged(part);
    }
    return entry.size;
}

void XlsxPackage::admit(const QString& part) {
    const quint64 size = declaredSize(part);
    if (size > limits::bytesIn(limits::kUnpackedMegabytes) - admitted_) {
        throw Unreadable{message("unpacked, it is larger than the limit of %1 MB", limits::kUnpackedMegabytes)};
    }
    admitted_ += size;
}

void XlsxPackage::unpack(const QString& part, const std::function<void(std::string_view)>& take) const {
    constexpr quint64 kChunkBytes = 1 << 18;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(archive_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    quint64 left = declaredSize(part);
    QByteArray chunk(static_cast<qsizetype>(std::min(left, kChunkBytes)) + 1, Qt::Uninitialized);
    for (qint64 size = 1; size > 0; left -= size) {
        size = file ? zip_fread(file.get(), chunk.data(), chunk.size()) : -1;
        if (size < 0 || static_cast<quint64>(size) > left) {
            throw damaged(part);
        }
        take(std::string_view(chunk.constData(), size));
    }
}

void XlsxPackage::read(const QString& part, const OnStart& start, const OnEnd& end) const {
    XmlParser parser(start, end);
    unpack(part, [&](std::string_view chunk) {
        if (!parser.parse(chunk)) {
            throw damaged(part);
        }
    });
}

} // namespace gantry::tables

#include "tests/fuzz/open_forms.h"

#include "engine/io/runs/packing.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/io/runs/runs_field.h"

#include <QRegularExpression>

#include <zip.h>

namespace gantry::fuzz {
namespace {

constexpr const char* kOwnDigest = "@self";

QByteArray digestOfPlanIn(const QByteArray& file) {
    return QByteArray::fromStdString(planDigest(parsePlanPart(file).value.value_or(QJsonObject())));
}

QByteArray contentOf(zip_source_t* source) {
    zip_stat_t status{};
    if (zip_source_stat(source, &status) != 0 || zip_source_open(source) != 0) {
        return {};
    }
    QByteArray content(static_cast<qsizetype>(status.size), '\0');
    zip_source_read(source, content.data(), status.size);
    zip_source_close(source);
    return content;
}

void addPart(zip_t* archive, const QByteArray& name, QByteArrayView content, Compression compression) {
    zip_source_t* source = zip_source_buffer(archive, content.data(), content.size(), 0);
    if (const zip_int64_t index = zip_file_add(archive, name.constData(), source, 0); index >= 0) {
        zip_set_file_compression(archive, index, compression == Compression::None ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 1);
    } else {
        zip_source_free(source);
    }
}

} // namespace

QByteArray openArchive(const QByteArray& zip) {
    static const QRegularExpression needed(R"(\.rels$|workbook\.xml$|sheet\d+\.xml$|sharedStrings|styles)");
    zip_t* archive =
        zip_open_from_source(zip_source_buffer_create(zip.constData(), zip.size(), 0, nullptr), ZIP_RDONLY, nullptr);
    QByteArray parts;
    zip_stat_t entry{};
    for (zip_uint64_t index = 0; zip_stat_index(archive, index, 0, &entry) == 0; ++index) {
        if (needed.match(entry.name).hasMatch()) {
            QByteArray content(static_cast<qsizetype>(entry.size), '\0');
            zip_file_t* file = zip_fopen_index(archive, index, 0);
            zip_fread(file, content.data(), entry.size);
            zip_fclose(file);
            parts += kPartMark + QByteArray(entry.name) + '\n' + content;
        }
    }
    zip_discard(archive);
    return parts;
}

QByteArray packArchive(const QByteArray& parts, Compression compression) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(buffer.get());
    zip_t* archive = zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr);
    for (qsizetype begin = parts.indexOf(kPartMark); begin >= 0;) {
        begin += QByteArrayView(kPartMark).size();
        const qsizetype next = parts.indexOf(kPartMark, begin);
        const qsizetype end = next < 0 ? parts.size() : next;
        if (const qsizetype lineEnd = parts.indexOf('\n', begin); lineEnd >= 0 && lineEnd < end) {
            addPart(archive, parts.sliced(begin, lineEnd - begin),
                    QByteArrayView(parts).sliced(lineEnd + 1, end - lineEnd - 1), compression);
        }
        begin = next;
    }
    if (zip_close(archive) != 0) {
        zip_discard(archive);
    }
    return contentOf(buffer.get());
}

QByteArray openRuns(const QByteArray& planFile) {
    static const QRegularExpression packed(R"re("(?:curve|schedules|earlier|packed)": "([^"]+)")re");
    QByteArray open = planFile;
    for (const QRegularExpressionMatch& found : packed.globalMatch(QString::fromUtf8(planFile))) {
        const QByteArray text = found.captured(1).toLatin1();
        open.replace(text, "<<<" + unpackBytes(QByteArray::fromBase64(text)).value_or(QByteArray()) + ">>>");
    }
    return open.replace(digestOfPlanIn(planFile), kOwnDigest);
}

QByteArray packRuns(const QByteArray& open) {
    QByteArray file = open;
    for (qsizetype begin = file.indexOf("<<<"); begin >= 0; begin = file.indexOf("<<<", begin)) {
        const qsizetype end = file.indexOf(">>>", begin);
        if (end < 0) {
            break;
        }
        file.replace(begin, end + 3 - begin, packBytes(file.sliced(begin + 3, end - begin - 3)).toBase64());
    }
    return file.contains(kOwnDigest) ? file.replace(kOwnDigest, digestOfPlanIn(file)) : file;
}

} // namespace gantry::fuzz

#include "ui/compare/compare_page.h"

namespace gantry {

ComparePage::ComparePage(Document& /*document*/, RunList& /*runs*/, QWidget* parent) : QWidget(parent) {}

} // namespace gantry

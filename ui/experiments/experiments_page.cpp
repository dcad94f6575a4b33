#include "ui/experiments/experiments_page.h"

namespace gantry {

ExperimentsPage::ExperimentsPage(Document& /*document*/, RunList& /*runs*/, QWidget* parent) : QWidget(parent) {}

} // namespace gantry

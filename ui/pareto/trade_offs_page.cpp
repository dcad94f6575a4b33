#include "ui/pareto/trade_offs_page.h"

namespace gantry {

TradeOffsPage::TradeOffsPage(Document& /*document*/, RunList& /*runs*/, QWidget* parent) : QWidget(parent) {}

} // namespace gantry

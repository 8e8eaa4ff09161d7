// Draws the page. Everything else leads to the explorer, so that comes first.

offerThemes();
showTotals();
const explorer = new Explorer();
showComparison(explorer);
showTimeline(explorer);
showFindings(explorer);
new FlameGraph(explorer);
new SpotTable(explorer);

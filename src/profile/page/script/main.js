// Draws the page, and then goes to the place in its address, if there is one.

offerThemes();
showTotals();
showSlowestLines();
showTimeline();
showComparison();
showFindings();
const pageNavigation = new Navigation();
new Explorer(pageNavigation);
new FlameGraph(pageNavigation);
new SpotTable();
pageNavigation.start();

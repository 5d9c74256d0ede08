@param java.util.List<String> summary
<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>The week</title></head>
<body>
<pre>${String.join("\n", summary)}</pre>
</body>
</html>

@import gg.jte.Content
@import java.util.List
@import org.wardline.reports.pages.Templates
@param String title
@param List<String> styles
@param List<String> scripts = List.of()
@param boolean landscape = false
@param Content body
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
<style>$unsafe{Templates.colours()}</style>
<style>$unsafe{Templates.asset("page.css")}</style>
@for(String style : styles)
  <style>$unsafe{Templates.asset(style)}</style>
@endfor
@if(landscape)<style>@page { size: landscape; }</style>@endif
</head>
<body>
${body}
@for(String script : scripts)
  <script>$unsafe{Templates.asset(script)}</script>
@endfor
</body>
</html>

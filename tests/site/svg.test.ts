import { expect, test } from "vitest";
import { findImage } from "../../integrations/herbarium/site/gate/images.ts";
import { workspace } from "../cli/run.ts";

const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const HTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const drawing = (body: string) => `<svg ${SVG}>${body}<circle r="4"/></svg>`;

function published(svg: string | Buffer): string | undefined {
  const image = findImage(workspace({ "figure.SVG": svg }).root, "figure.SVG");
  return image && Buffer.from(image.file.read()).toString();
}

test.each([
  drawing("<script>ring()</script>"),
  drawing('<s:script xmlns:s="http://www.w3.org/2000/svg"><![CDATA[ring()]]></s:script>'),
  drawing('<g onclick="ring()"/>'),
  drawing('<a href=" Java&#9;Script:ring()"/>'),
  drawing('<a><animate attributeName="href" values="#top; javascript:ring()"/></a>'),
  drawing(`<foreignObject><iframe ${HTML} srcdoc="ring()"/></foreignObject>`),
  `<?xml-stylesheet type="text/xsl" href="ring.xsl"?>${drawing("")}`,
  `<!DOCTYPE svg [<!ATTLIST svg onload CDATA "ring()">]>${drawing("")}`,
  `<!DOCTYPE svg [<!ENTITY bell "<script>ring()</script>">]>${drawing("&bell;")}`,
])("%s loses its script and keeps its shapes", (svg) => {
  for (const bytes of [svg, Buffer.from(`\uFEFF${svg}`, "utf16le")]) {
    expect(published(bytes)).not.toContain("ring");
    expect(published(bytes)).toContain('<circle r="4"/>');
  }
});

test.each([
  '<style><![CDATA[g > path { fill: red }]]></style><use xlink:href="#dot"/>',
  '<image href="data:image/png;base64,AAAA"/><a href="https://example.org/"/>',
  `<foreignObject><div ${HTML}>if <b>n</b> <i>is</i> odd</div></foreignObject>`,
  '<sodipodi:namedview inkscape:zoom="2"/><text xml:space="preserve">  été</text>',
])("what drawing tools write stays: %s", (body) => {
  expect(published(drawing(body))).toBe(drawing(body));
});

test("declared entities are spelt out", () => {
  const declaration = '<!DOCTYPE svg [ <!ENTITY ns_svg "http://www.w3.org/2000/svg"> ]>';
  expect(published(`${declaration}<svg xmlns="&ns_svg;"/>`)).toBe(`<svg ${SVG}/>`);
});

test.each(["<svg><g></svg>", `<html ${HTML}/>`, ""])("%j is no image", (text) => {
  expect(published(text)).toBeUndefined();
});

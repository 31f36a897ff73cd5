//! A SCORM 1.2 package: the course's single file, which opens at one address, and a manifest.

use std::io::Write;

use notation::{fill, markup::escape_xml};
use rawzip::{CompressionMethod, ZipArchiveWriter};

const MANIFEST: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="telegrapher-%1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>%2</title>
      <item identifier="item" identifierref="page">
        <title>%2</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
"#;
/// The most characters of a title that the schema allows.
const LONGEST_TITLE: usize = 200;

/// The zip file. `address` starts with `#`. It goes into the page, since course systems add to a manifest's `href`.
/// `None` if `single_file` is not the course's.
pub fn package(single_file: &str, address: &str, title: &str) -> Option<Vec<u8>> {
    // The mark must stand before the script that reads it.
    let (head, rest) = single_file.split_at(single_file.find("<title>")?);
    let page = [head, r#"<meta name="package" content=""#, &escape_xml(address), r#"">"#, rest].concat();
    let title: String = title.chars().filter(|c| !matches!(c, '\u{fffe}' | '\u{ffff}')).take(LONGEST_TITLE).collect();
    let manifest = fill(MANIFEST, &[&format!("{:x}", exercises::hash(address)), &escape_xml(&title)]);

    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, content) in [("imsmanifest.xml", manifest), ("index.html", page)] {
        let (mut entry, config) = archive.new_file(name).compression_method(CompressionMethod::DEFLATE).start().ok()?;
        let mut writer = config.wrap(Vec::new());
        writer.write_all(content.as_bytes()).ok()?;
        let (bytes, descriptor) = writer.finish().ok()?;
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(&bytes, 1)).ok()?;
        entry.finish(descriptor).ok()?;
    }
    archive.finish().ok()
}

//! Files as people save them.

use encoding_rs::{WINDOWS_1251, WINDOWS_1252};
use relform_syntax::{DecodeError, decode};

#[test]
fn unicode_reads_the_same_with_and_without_a_mark() {
    let text = "let λ = 2 // насос\r\n";
    for written in [text.to_owned(), format!("\u{FEFF}{text}")] {
        let little: Vec<u8> = written.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = written.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [written.as_bytes(), &little, &big] {
            assert_eq!(decode(bytes, None).as_deref(), Ok(text));
        }
    }
}

#[test]
fn one_short_word_tells_the_code_page() {
    for (page, text) in [
        (WINDOWS_1251, "реле;2"),
        (WINDOWS_1251, "// ёж и уж"),
        (WINDOWS_1252, "Größe;2"),
        (WINDOWS_1252, "2 × x²"),
    ] {
        assert_eq!(decode(&page.encode(text).0, None).as_deref(), Ok(text));
    }
}

#[test]
fn an_override_wins_and_other_bytes_are_refused() {
    assert_eq!(decode(b"\xFF", Some("cp1251")).as_deref(), Ok("я"));
    assert_eq!(
        decode(b"\xFF", Some("utf-8")),
        Err(DecodeError::Malformed("UTF-8"))
    );
    assert!(matches!(
        decode(b"", Some("klingon")),
        Err(DecodeError::UnknownEncoding(_))
    ));
    assert_eq!(
        decode(b"PK\x03\x04\0\0\0\0", None),
        Err(DecodeError::NotText)
    );
}

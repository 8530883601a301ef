#include "platform/encoding_converter.h"
#include "support/registration.h"
#include "xml/encoding.h"

#include <QTest>

#include <string>

using namespace xsd;
using namespace std::string_literals;

namespace {

std::string declarationOf(const std::string& encoding) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>";
}

/// The steps of TextFile::save().
std::string saved(const std::string& text, const Decoding& decoding, const std::string& original) {
    const std::string bytes = xml::encode(text, decoding.encoding, decoding.byteOrderMark).bytes;
    return xml::isLegacyEncoding(decoding.encoding) ? xml::keepSpellings(bytes, original, decoding.encoding) : bytes;
}

std::string savedUnchanged(const std::string& original) {
    const xml::DecodedText decoded = xml::decode(original);
    return saved(decoded.text, decoded.decoding, original);
}

} // namespace

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndWrites_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const char* bytes, const char* text) {
            QTest::newRow(name) << QByteArray(bytes) << QByteArray(text);
        };
        const char* jis = "\\~\x7F\u301C\u2016\u2212\u00A2\u00A3\u00AC";
        const char* shiftJis = "\\~\x7F\x81\x60\x81\x61\x81\x7C\x81\x91\x81\x92\x81\xCA";
        row("Shift_JIS", shiftJis, jis);
        row("MS_Kanji", shiftJis, jis);
        row("csShiftJIS", shiftJis, jis);
        row("Windows-31J", shiftJis, "\\~\x7F\uFF5E\u2225\uFF0D\uFFE0\uFFE1\uFFE2");
        row("ISO-2022-JP", "\\~\x7F\x1B$B!A!B!]!q!r\"L\x1B(B", jis);
        row("EUC-JP", "\\~\x7F\xA1\xC1\xA1\xC2\xA1\xDD\xA1\xF1\xA1\xF2\xA2\xCC", jis);
        row("csEUCPkdFmtJapanese", "\x8F\xA2\xB7", "\uFF5E");
        row("sjis", "\x87\x40", "①");
        row("IBM00858", "\xD5\x7F", "€\x7F");
        row("IBM437", "\xE6", "\u00B5");
        row("IBM852", "\xAA", "¬");
        row("ISO-8859-8-I", "\xF9", "\u05E9");
        row("ISO-8859-16", "\xAA", "\u0218");
        row("csISO885915", "\xA4", "€");
        row("cswindows1251", "\xE4", "д");
        row("windows-1258", "a\xEC", "a\u0301");
        row("cp874", "\x80", "€");
        row("EUC-KR", "\\\xA2\xE6\xB0\xA1", "\\€가");
        row("ks_c_5601-1987", "\\\x81\x41", "\\갂");
        row("GB2312", "\xA3\xA7", "\uFF07");
        row("GB18030", "\xA6\xD9\x95\x32\x83\x37", "\uFE10\U0002000B");
    }

    void readsAndWrites() {
        QFETCH(QByteArray, bytes);
        QFETCH(QByteArray, text);
        const std::string encoding = QTest::currentDataTag();
        const std::string start = declarationOf(encoding);
        QCOMPARE(xml::decode(start + bytes.toStdString()).text, start + text.toStdString());
        QCOMPARE(xml::encode(text.toStdString(), encoding, false).bytes, bytes.toStdString());
    }

    void readsRegisteredNamesInEbcdic() {
        const std::string text = declarationOf("IBM01140") + "<a>€</a>";
        const std::string bytes = xml::encode(text, "IBM01140", false).bytes;
        QVERIFY(bytes.ends_with("\x4C\x81\x6E\x9F\x4C\x61\x81\x6E"));
        QCOMPARE(xml::decode(bytes).text, text);
    }

    void takesNoOptionsOrPathsForNames() {
        for (const char* name : {"", "cs", "latin1//TRANSLIT", "ibm-1047,swaplfnl", "../latin1"}) {
            QVERIFY2(!platform::EncodingConverter::open(name), name);
        }
    }

    void gapsAreNotCharacters() {
        const std::string start = declarationOf("windows-1252");
        QCOMPARE(xml::decode(start + "\x81").text, start + "\xED\xB2\x81");
        QVERIFY(xml::encode("\xC2\x81", "windows-1252", false).failure);
    }

    void aBrokenCharacterLeavesTheMarkupAfterIt() {
        const std::string start = declarationOf("Shift_JIS");
        QCOMPARE(xml::decode(start + "\x81<a/>\x81").text, start + "\xED\xB2\x81<a/>\xED\xB2\x81");
    }

    void namesTheCharacterThatCannotBeWritten() {
        const std::string start(10'000, 'a');
        QVERIFY(xml::encode(start + "\uFF5Ez", "Shift_JIS", false).failure->span == (Span{10'000, 10'003}));
        QVERIFY(xml::encode(start + "\U0001F600z", "EUC-KR", false).failure->span == (Span{10'000, 10'004}));
        // An invisible one, in a text with an invalid byte, which is not read back.
        QVERIFY(xml::encode("\xED\xB2\x81\u200Bz", "windows-1252", false).failure->span == (Span{3, 6}));
    }

    void pairsSurviveTheEndOfABuffer() {
        std::string text = "<a>";
        for (int i = 0; i < 10'000; ++i) {
            text += "\U0001F600";
        }
        QVERIFY(xml::decode(xml::encode(text, "UTF-16BE", true).bytes).text == text);
    }

    void savesTheBytesThatItRead_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const std::string& bytes) {
            QTest::newRow(name) << QByteArray::fromStdString(bytes);
        };
        row("mark", "\xEF\xBB\xBF<a>\xC3\xA9</a>\r\n");
        row("mixed line endings", "<a>\r\n\n\r</a>");
        row("UTF-16", "\xFF\xFE<\0a\0>\0\xE9\0\r\0\n\0"s);
        row("windows-1252", declarationOf("windows-1252") + "<a>\x80</a>");
        row("invalid UTF-8", "<a>\xE9</a>");
        row("UTF-16 that is cut short", "\xFF\xFE<\0a\0/\0>\0\xD8"s);
        row("halves of pairs", "\xFF\xFE<\0\x01\xD8>\0\x01\xDC>\0\x01\xD8"s);
        row("UTF-32 out of range", "\xFF\xFE\0\0<\0\0\0\0\0\x11\0>\0\0\0>"s);
        row("a gap in windows-1252", declarationOf("windows-1252") + "<a>\x81</a>");
        row("two codes for a character", declarationOf("Shift_JIS") + "<a>\x87\x90\x81\xE0</a>");
        row("needless shifts", declarationOf("ISO-2022-JP") + "\x1B(B<a>\x1B$@!A\x1B(J</a>");
    }

    void savesTheBytesThatItRead() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(savedUnchanged(bytes.toStdString()), bytes.toStdString());
    }

    void savesEveryCodeThatItRead_data() {
        QTest::addColumn<int>("lastLead");
        for (const char* name : {"Shift_JIS", "Windows-31J", "EUC-JP", "EUC-KR", "GB2312", "GBK", "GB18030", "Big5"}) {
            QTest::newRow(name) << 0xFF;
        }
        for (const char* name : {"windows-1253", "IBM437", "IBM852", "ISO-8859-3", "ISO-8859-16", "US-ASCII"}) {
            QTest::newRow(name) << 0x80;
        }
    }

    void savesEveryCodeThatItRead() {
        QFETCH(int, lastLead);
        std::string bytes = declarationOf(QTest::currentDataTag());
        for (int lead = 0x80; lead <= lastLead; ++lead) {
            for (int trail = 0x40; trail <= 0xFF; ++trail) {
                bytes += {static_cast<char>(lead), static_cast<char>(trail), ' '};
            }
        }
        QVERIFY(savedUnchanged(bytes) == bytes);
    }

    void anEditLeavesTheCodesOfOtherLines() {
        const std::string start = declarationOf("Shift_JIS") + "<a>\r\n\x81\xE0\r\n\x87\x90\r\n";
        xml::DecodedText decoded = xml::decode(start + "old</a>");
        decoded.text.replace(decoded.text.find("old"), 3, "new");
        QCOMPARE(saved(decoded.text, decoded.decoding, start + "old</a>"), start + "new</a>");
    }
};

XSD_TEST(EncodingTest)
#include "encoding_test.moc"

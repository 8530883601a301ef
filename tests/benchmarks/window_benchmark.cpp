// Times the real window from key events. The argument is the folder of the industry schemas; without it, their rows
// are left out.

#include "app/shell/driver.h"
#include "support/files.h"

#include <QAbstractItemView>
#include <QElapsedTimer>
#include <QProcess>

#include <cstdio>

namespace {

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void report(const char* name, int rounds, const std::function<double(int round)>& measure) {
    std::vector<double> times;
    times.reserve(static_cast<std::size_t>(rounds));
    for (int round = 0; round < rounds; ++round) {
        times.push_back(measure(round));
    }
    std::ranges::sort(times);
    std::printf("%-52s %7.1f ms at the median, %7.1f ms at the 99th percentile\n", name, times[times.size() / 2],
                times[times.size() * 99 / 100]);
    std::fflush(stdout);
}

QStringList readings(const fixture::Files& files, std::size_t bytes, const std::string& low = "1.5",
                     const std::string& gap = "\n") {
    std::string text = "<readings>";
    while (text.size() < bytes) {
        text.append("<reading serial='1' sky='clear'>")
            .append(gap)
            .append("<station>OSL-1234</station>")
            .append(gap)
            .append("<taken>2023-05-01T06:00:00Z</taken>");
        text.append(gap)
            .append("<low>")
            .append(low)
            .append("</low><high>20</high>")
            .append(gap)
            .append("</reading>")
            .append(gap);
    }
    return {"--schema", XSD_BENCHMARK_SCHEMA, QString::fromStdString(files.add("readings.xml", text + "</readings>"))};
}

void pressAndPaint(Driver& driver, Qt::Key key) {
    QTest::keyClick(&driver.editor(), key);
    driver.editor().viewport()->repaint();
}

/// Puts the caret after the first `text` from that share of the document on.
void moveTo(Driver& driver, const std::string& text, double share) {
    const std::string_view all = driver.page().document().source()->text();
    driver.editor().setCaret(all.find(text, static_cast<std::size_t>(static_cast<double>(all.size()) * share)) +
                             text.size());
    driver.settle();
    driver.editor().viewport()->repaint();
}

/// Makes a fault and mends it in turn.
double timeFreshSquiggles(Driver& driver, int round) {
    return millisecondsOf([&] {
        QTest::keyClick(&driver.editor(), round % 2 == 0 ? Qt::Key_X : Qt::Key_Backspace);
        runUntil([&] { return driver.bench.documents.isIdle(); });
        driver.editor().viewport()->repaint();
    });
}

void timeTyping(const char* keyName, const char* squiggleName, const QStringList& arguments) {
    constexpr int keys = 100;
    Driver driver(arguments);
    report(keyName, keys, [&](int round) {
        if (round % 20 == 0) {
            moveTo(driver, "<high>", 0.99 * round / (keys - 20));
        }
        QCoreApplication::processEvents();
        return millisecondsOf([&] { pressAndPaint(driver, round % 2 == 0 ? Qt::Key_1 : Qt::Key_Backspace); });
    });
    driver.settle();
    report(squiggleName, 20, [&](int round) { return timeFreshSquiggles(driver, round); });
}

/// The longest time for which the window does not take events, while it opens a file and checks an edit.
void timeStalls(const char* name, const QStringList& arguments) {
    Driver driver({XSD_BENCHMARK_SCHEMA});
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] { longest = std::max(longest, sinceTick.restart()); });
    const auto stallIn = [&](const std::function<void()>& work) {
        longest = 0;
        sinceTick.start();
        ticker.start(1);
        work();
        driver.settle();
        return std::max(longest, sinceTick.elapsed());
    };
    const qint64 opening =
        stallIn([&] { driver.window.start(studio::parseCommandLine(QStringList{"xsd-studio"} + arguments)); });
    moveTo(driver, "<high>", 0);
    std::printf("%-52s %7lld ms on opening, %lld ms after a key\n", name, opening,
                stallIn([&] { pressAndPaint(driver, Qt::Key_X); }));
}

void timeIndustry(const QString& folder) {
    // The program ends once it has saved a picture of the first diagnostics, so this is a little too long.
    const fixture::Files files;
    report("start to first diagnostics, UBL", 10, [&](int) {
        return millisecondsOf([&] {
            const int status =
                QProcess::execute(XSD_STUDIO_PROGRAM, {"--screenshot", QString::fromStdString(files.path("ubl.png")),
                                                       "--schema", folder + "/ubl/schemas/maindoc/UBL-Invoice-2.1.xsd",
                                                       folder + "/ubl/instances/UBL-Invoice-2.1-Example.xml"});
            if (status != 0) {
                qFatal("xsd-studio could not open the invoice of UBL");
            }
        });
    });
    const QString schema = folder + "/netex/schemas/NeTEx_publication.xsd";
    Driver driver({"--schema", schema, folder + "/netex/instances/Netex_tap_tsi_tcvs_irt_1.xml"});
    moveTo(driver, "<dataObjects>", 0);
    report("completion list, NeTEx", 20, [&](int) {
        driver.press(Qt::Key_Escape);
        return millisecondsOf([&] {
            driver.press(Qt::Key_Space, Qt::ControlModifier, Driver::NoWait);
            driver.window.runUntilIdle();
        });
    });
    driver.window.start(studio::parseCommandLine({"xsd-studio", schema + ":1"}));
    moveTo(driver, " type=\"", 0);
    report("fresh squiggles, a NeTEx schema file", 10, [&](int round) { return timeFreshSquiggles(driver, round); });
}

} // namespace

int main(int argc, char** argv) {
    constexpr std::size_t megabyte = 1'000'000;
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toUtf8());
    const QApplication application(argc, argv);
    const fixture::Files files;
    timeTyping("key to screen, 1 MB", "fresh squiggles, 1 MB", readings(files, megabyte));
    timeTyping("key to screen, 20 MB", "fresh squiggles, 20 MB", readings(files, 20 * megabyte));
    if (argc > 1) {
        timeIndustry(QString::fromLocal8Bit(argv[1]));
    }
    timeStalls("longest stall, 5 MB on one line", readings(files, 5 * megabyte, "1.5", ""));
    timeStalls("longest stall, 100,000 errors", readings(files, 14 * megabyte, "bad"));
    timeStalls("longest stall, 200 MB", readings(files, 200 * megabyte));
}

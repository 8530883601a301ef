#include <xsd/validate.h>

#include <cstdio>

int main(int /*argc*/, char** argv) {
    const xsd::ValidationResult result = xsd::validateFile(xsd::Schema::load({argv[1]}), argv[2]);
    for (const xsd::Diagnostic& diagnostic : result.diagnostics) {
        std::puts(diagnostic.message.text().c_str());
    }
    return result.valid() ? 0 : 1;
}

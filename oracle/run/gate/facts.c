/* The toolchain and the job that a count belongs to. */
#include <elf.h>
#include <sinebar/sinebar.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "oracle/base/guard.h"
#include "oracle/controllers/remote/requests.h"
#include "oracle/run/gate/count.h"

#if UINTPTR_MAX > UINT32_MAX
typedef Elf64_Ehdr elf_header;
typedef Elf64_Shdr elf_section;
#else
typedef Elf32_Ehdr elf_header;
typedef Elf32_Shdr elf_section;
#endif

const char *const FACT_NAMES[FACTS] = {"job",  "processor", "kernel",  "compiler",
                                       "libc", "valgrind",  "tunables"};

/* With only what INI reads back as it was written. */
static void fact_set(char fact[FACT_SIZE], const char *text)
{
    size_t length = 0;
    for (; *text != '\0' && length + 1 < FACT_SIZE; text++) {
        const bool plain = *text > ' ' && *text <= '~' && strchr(";#\"'", *text) == NULL;
        if (plain || (length > 0 && fact[length - 1] != ' ')) {
            fact[length++] = (char)(plain ? *text : ' ');
        }
    }
    fact[length - (length > 0 && fact[length - 1] == ' ')] = '\0';
    if (length == 0) {
        snprintf(fact, FACT_SIZE, "unknown");
    }
}

static bool bytes_read(void *into, size_t size, FILE *file, uint64_t offset)
{
    return fseeko(file, (off_t)offset, SEEK_SET) == 0 && fread(into, 1, size, file) == size;
}

static bool section_read(elf_section *into, FILE *file, const elf_header *header, size_t index)
{
    return bytes_read(into, sizeof *into, file, header->e_shoff + index * sizeof *into);
}

/* Compilers sign the section .comment. Gives the size of its text, or 0. */
static size_t comment_read(char *text, size_t room, FILE *file)
{
    static const char WANTED[] = ".comment";
    elf_header header;
    elf_section names;
    elf_section one;
    if (!bytes_read(&header, sizeof header, file, 0) ||
        !section_read(&names, file, &header, header.e_shstrndx)) {
        return 0;
    }
    for (size_t i = 0; i < header.e_shnum && section_read(&one, file, &header, i); i++) {
        char name[sizeof WANTED];
        if (bytes_read(name, sizeof name, file, names.sh_offset + one.sh_name) &&
            memcmp(name, WANTED, sizeof name) == 0) {
            const size_t size = one.sh_size < room ? one.sh_size : room;
            return bytes_read(text, size, file, one.sh_offset) ? size : 0;
        }
    }
    return 0;
}

static void compiler_describe(char fact[FACT_SIZE], const controller *port)
{
    char text[FACT_SIZE] = "";
    FILE *file = fopen(controller_is(port, NAMES_FILE) ? port->argument : OWN_PROGRAM, "rb");
    const size_t size = file != NULL ? comment_read(text, sizeof text - 1, file) : 0;
    for (size_t i = 0; i < size; i++) {
        text[i] = (char)(text[i] == '\0' ? ' ' : text[i]);
    }
    if (file != NULL) {
        fclose(file);
    }
    fact_set(fact, text);
}

static bool valgrind_describe(char fact[FACT_SIZE])
{
    char line[FACT_SIZE] = "";
    // NOLINTNEXTLINE(cert-env33-c): the command is a constant
    FILE *said = popen("valgrind --command-line-only=yes --version 2>/dev/null", "r");
    const bool answered = said != NULL && fgets(line, sizeof line, said) != NULL;
    fact_set(fact, line);
    return said != NULL && pclose(said) == 0 && answered;
}

bool counts_describe(instruction_counts *taken, const controller *port, const job *work,
                     problem *error)
{
    static const char *const KERNELS[] = {[SB_KERNEL_LITERAL] = "literal",
                                          [SB_KERNEL_PORTABLE] = "portable",
                                          [SB_KERNEL_AVX2] = "avx2",
                                          [SB_KERNEL_NEON] = "neon"};
    struct utsname system;
    char libc[FACT_SIZE] = "";
#ifdef _CS_GNU_LIBC_VERSION
    confstr(_CS_GNU_LIBC_VERSION, libc, sizeof libc);
#endif
    request_digest(taken->facts[FACT_JOB], &work->given);
    fact_set(taken->facts[FACT_PROCESSOR], uname(&system) == 0 ? system.machine : "");
    fact_set(taken->facts[FACT_KERNEL], KERNELS[sb_kernel_best()]);
    compiler_describe(taken->facts[FACT_COMPILER], port);
    fact_set(taken->facts[FACT_LIBC], libc);
    fact_set(taken->facts[FACT_TUNABLES], COUNT_TUNABLES);
    return valgrind_describe(taken->facts[FACT_VALGRIND]) ||
           PROBLEM(error, NULL, 0,
                   "counting instructions needs valgrind, which could not be run; install it "
                   "(Debian: apt-get install valgrind)");
}

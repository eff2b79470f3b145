/* What the specs say, as far as the runner tells its user. The tables are generated. */
#ifndef CATALOG_H
#define CATALOG_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *key, *name;
    int bit;           /* -1 for the base architecture */
    const char *since; /* the first machine with it, or "" */
    /* Whose cases are this facility's, whatever their instruction; null-terminated. */
    const char *const *checks;
} FacilityInfo;

typedef struct {
    const char *name, *rule;
} AllowanceInfo;

typedef struct {
    unsigned pic;
    const char *ending, *when;
} ExceptionInfo;

typedef struct {
    const char *mnemonic;
    const char *const *aliases; /* null-terminated */
    const char *name, *opcode, *format;
    const FacilityInfo *facility;
    bool reads_psw, is_privileged, is_system;
    const char *query; /* for one that has that function, an instruction that performs it, in hex; or "" */
    const char *rule;
    const char *cc[4];
    const ExceptionInfo *exceptions; /* ends with a zero pic */
} InstructionInfo;

extern const FacilityInfo catalog_facilities[];
extern const AllowanceInfo catalog_allowances[];
extern const InstructionInfo catalog_instructions[]; /* in order of mnemonic */
extern const size_t catalog_facility_count, catalog_allowance_count, catalog_instruction_count;

/* By the mnemonic or alias, in either case, with which a name starts: "agr", "AGR/extreme/3". Null if none. */
const InstructionInfo *catalog_find(const char *name);

/* The facility that a check or a case counts for, or null. */
const FacilityInfo *catalog_facility_of(const char *name);

const AllowanceInfo *catalog_find_allowance(const char *name);

/* A new string such as "bit 45 (high word)"; `preferred` picks among the facilities that share a bit. */
char *catalog_describe_bit(unsigned bit, const FacilityInfo *preferred);

#endif

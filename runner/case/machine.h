/* The machine that cases are written for: see docs/cases.md. The guest driver includes this too. */
#ifndef MACHINE_H
#define MACHINE_H

#define PAGE_BYTES 0x1000
#define CASE_AREA_START 0x20000
#define CASE_AREA_END 0x1000000
#define NEVER_ACCESSIBLE_PAGE 0x7F000000

/* For cases that need low-storage. */
#define WRAP_AREA_END 0x80
#define LOW_AREA_START 0x400
#define LOW_AREA_END 0x1000
#define PREFIX_BLOCK_START 0x1800
#define PREFIX_BLOCK_END 0x1900

/* For cases that need high-storage: no address from STORAGE_END up is accessible. */
#define HIGH_AREA_START 0x3F00000
#define STORAGE_END 0x4000000

/* Cases may set the storage keys below this. */
#define KEYED_AREA_END 0x200000

/* A case that makes this byte zero has never got a transaction through. */
#define TRIES_LEFT 0x28D03
#define C0_TRANSACTIONS 0x0080000000000000

/* For cases that need two-cpus: the second starts this far after the first. */
#define SECOND_ENTRY 4

#define DEFAULT_C0 0x40000
#define DEFAULT_PSW 0x0001000180000000

#endif

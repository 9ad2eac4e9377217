package stabilitymaps.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stabilitymaps.internal.engine.column.Sounding;
import stabilitymaps.internal.formats.netcdf.Place;
import stabilitymaps.internal.formats.sounding.Air;
import stabilitymaps.internal.formats.sounding.SoundingFile;
import stabilitymaps.internal.task.Tasks;

/** One atmosphere and one set of levels, in each form that is read. */
final class Samples {
    static final Air AIR = new Air(1e5, 287, 1004.5, 9.81);

    /** 1000, 850, 500 and 100 hPa, at 15, 6, −21 and −56 °C. */
    static final List<String> PROFILES = List.of(
            "site,pressure (hPa),temperature (C),wind (m/s)\nHill,1000,15,\nHill,850,6,7\nHill,500,-21,20\nHill,100,-56,15\n",
            "site,p (hPa),T (C)\n# at noon\nHill,1000,15\nHill,850,6\nHill,500,-21\nHill,100,-56\nSource: our own\n",
            "note,p (h Pa),T (deg C)\n\"let\ngo\",1000,15\n,850,6\n,700,-99.9\n,500,-21\n,100,-56\n",
            "lat,50.1,lon,10.2\nheight,pressure,temperature,remarks\n100,1000,15,\n1500,850,6,\n5600,500,-21,\n16000,100,-56,\n",
            "time,press,press_uc,temp,temp_uc\n0,1000,0.5,288.15,0.1\n300,850,0.5,279.15,0.1\n900,500,0.4,252.15,0.1\n3200,100,0.3,217.15,0.2\n",
            "# Made up for a test\n# z(km) p(mb) T(K)\n16 100 217.15\n5.6 500 252.15\n1.5 850 279.15\n0 1000 288.15\n",
            "valid_time,level,latitude,t\n2020-01-01,1000.0,50.0,288.15\n2020-01-01,850.0,50.0,279.15\n2020-01-01,500.0,50.0,252.15\n2020-01-01,100.0,50.0,217.15\n",
            "date,vertCoord[unit=\"Pa\"],Temperature_isobaric[unit=\"K\"]\nx,10000.0,217.15\nx,50000.0,252.15\nx,85000.0,279.15\nx,100000.0,288.15\n",
            "station,pressure_mb,tmpc,dwpc\nX,1013.0,M,M\nX,1000.0,15.0,9.0\nX,M,10.0,M\nX,850.0,6.0,M\nX,500.0,-21.0,-35.0\nX,100.0,-56.0,M\n",
            "t (s),pres,tdry\n0,1000,15\n1,1000.2,15.1\n300,850,6\n900,500,-21\n3200,100,-56\n3202,100.5,-55\n",
            "Pressure hPa   Dew point C   Air temperature F\n1000 9 59\n850 0 42.8\n500 -35 -5.8\n100 -80 -68.8\n",
            "level   p     rh    T\n        hPa   %     K\n1       1000  80    288.15\n2       850         279.15\n3       500   30    252.15\n4       100         217.15\n",
            "n,ph [hPa],pf [hPa],Temperature [K]\n0,0,-,-\n1,300,100,217.15\n2,700,500,252.15\n3,950,850,279.15\n4,1013,1000,288.15\n",
            "site,p,T\n\"45 m, 7 km\",1000,15\n\"45 m, 7 km\",850,6\n\"45 m, 7 km\",500,-21\n\"45 m, 7 km\",100,-56\n",
            "date,alt[unit=\"Pa\"],Temperature_isobaric[unit=\"K\"]\nx,10000,217.15\nx,50000,252.15\nx,85000,279.15\nx,100000,288.15\n",
            "\"p\" \"T\"\n\"1\" 1000 15\n\"2\" 850 6\n\"3\" 500 -21\n\"4\" 100 -56\n",
            "! Ours\n 4\n*HGT [km]\n 0 1.5 5.6 16\n*PRE [mb]\n 1000 850\n 500 100\n*TEM [K]\n 288.15 279.15 252.15 217.15\n*END\n",
            "# my sounding\n1000 15\n850 6\n500 -21\n100 -56\n",
            """
            #ZZM00000009 2021 02 03 12 1110    5 invented          450000    50000
            21 -9999 100000B-9999   150B-9999    10   180    30
            10 -9999  85000  1450B   60B-9999    60   200    90
            30 -9999  -9999  3000 -9999 -9999 -9999   210   100
            10 -9999  50000  5600B -210B-9999   130   250   200
            10 -9999  10000 16100B -560B-9999 -9999   260   150
            """);

    /** A = 200, 9000, 16000, 7000, 0 Pa and B = 0, 0, 0.2, 0.7, 1. */
    static final List<String> LEVELS = List.of(
            "a [Pa],b\n200,0\n9000,0\n16000,0.2\n7000,0.7\n0,1\n",
            "# A and B of our four layers\n200 0\n9000 0\n16000 0.2\n7000 0.7\n0 1\n",
            "#  k  vct_a(k) [Pa]  vct_b(k) []\n1 200.0 0.0\n2 9000.0 0.0\n3 16000.0 0.2\n4 7000.0 0.7\n5 0.0 1.0\n",
            "hyai,hybi\n0.002,0\n0.09,0\n0.16,0.2\n0.07,0.7\n0,1\n",
            "  2  5\n 0.000 1.000\n 7000.000 0.700\n 16000.000 .200\n 9000.000 .000\n 200.000 .000\n",
            "zaxistype = hybrid\nvctsize = 10\nvct = 200 9000 16000 7000\n      0 0 0 0.2 0.7 1\nunits = level\n",
            "5 ! hyai\n0.002 0.09\n0.16 0.07 0\n5 ! hybi\n0 0 0.2 0.7 1\n",
            "netcdf x {\nvariables:\n double hyai(ilev) ;\ndata:\n hyai = 0.004, 0.18,\n 0.32, 0.14, 0 ;\n hybi = 0, 0, 0.2, 0.7, 1 ;\n P0 = 50000 ;\n}\n",
            "--- Start of IFS output\n * A and B at half levels:\nJLEV   A   B   ETA\n 0 200.0 0.0 0.0\n 1 9000.0 0.0 0.1\n 2 16000.0 0.2 0.4\n 3 7000.0 0.7 0.8\n 4 0.0 1.0 1.0\n ---- Set up\n");

    static final String WRF_SOUNDING = "1000.0 300.0 10.0\n 500.0 300.0 9.0 0.0 0.0\n 8000.0 300.0 1.0 5.0 0.0\n";
    static final String WRF_LEVELS =
            "&domains\n e_vert = 4, 4,\n p_top_requested = 2000,\n eta_levels = 1.0, 0.8,\n 0.3, 0.0,\n/\n";

    static final String YAML = """
            f4_common:
              NAMARG: {LECMWF: false}
              NAMDYNA: {LNHEE: false}
            f4_COLD: &cold
              NAMDYN:
                SITR: 340.0
                SITRA: 80.0
                XIDT: 0.1
              NAMDYNA:
                LNHEE: true
              NAMRIP:
                TSTEP: ${cfg:tstep}
            f4_PLAIN:
              <<: *cold
              NAMDYNA: {LNESC: yes}
            """;

    static final String LISTING = """
             LECMWF =  F
             LNHEE =  T LNHQE =  F
             LNESC =  T
             LPC_FULL =  T
             TSTEP_TRAJ < 0, reset to TSTEP=   99.0
             TSTEP  =  0.4000000E+02 TDT    =  0.4000000E+02
             SITR   = 0.33000000E+03 SITRA  = 0.95000000E+02 SIPR   = 0.90000000E+05
             NSITER =  1
             XIDT  = 0.00000000E+00
            1VERTICAL MODES FOR SITR= 331.0 K;
            """;

    private Samples() {}

    static Sounding sounding(Path file) {
        return SoundingFile.read(file, Place.ANY, AIR, Tasks.SILENT);
    }

    static Path write(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("input.txt"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
